@import java.util.List
@param String id
@param String title
@param boolean isEmpty
@param List<String> wants
<section id="${id}" class="column section">
  <h2>${title}</h2>
  <div class="panels"></div>
  @if(!wants.isEmpty())
  <div class="wants prose">
    <h3>${isEmpty ? "Nothing to show yet. More input would fill this section" : "More input would give more"}</h3>
    <ul>
      @for(String want : wants)
      <li>${want}</li>
      @endfor
    </ul>
  </div>
  @endif
</section>
