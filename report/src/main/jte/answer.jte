@import java.util.List
@param String question
@param String section
@param String figure
@param String caption
@param List<String> sentences
<article class="${section.isEmpty() ? "answer told" : "answer"}" id="${section.isEmpty() ? null : "answer-" + section}">
  <div>
    @if(section.isEmpty())
    <h2>${question}</h2>
    @else
    <h2><a href="#${section}">${question}</a></h2>
    @endif
    @if(!figure.isEmpty())
    <p class="figure"><strong>${figure}</strong> <span>${caption}</span></p>
    @endif
  </div>
  <div class="prose">
    @for(String sentence : sentences)
    <p>${sentence}</p>
    @endfor
  </div>
</article>
