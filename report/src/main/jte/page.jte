@import gg.jte.Content
@import java.util.List
@import java.util.Map
@param String title
@param String subtitle
@param boolean isSynthetic
@param String lead
@param List<String> notes
@param Map<String, String> sectionTitles
@param Content answers
@param Content sections
@param String style
@param List<String> scripts
@param String policy
@param String data
@param String partBook
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}${isSynthetic ? " (synthetic data)" : ""} · Rotable</title>
<link rel="icon" href="data:,">
$unsafe{"<style>" + style + "</style>"}
</head>
<body class="${isSynthetic ? "is-synthetic" : null}">
<header class="masthead">
  <div class="column">
    <p class="brand">Rotable</p>
    <h1>${title}</h1>
    <p class="subtitle">${subtitle}</p>
    @if(isSynthetic)
    <p class="synthetic"><strong>Synthetic data.</strong> These records describe no real fleet.</p>
    @endif
  </div>
</header>
<main>
  <section id="answers" class="column" aria-label="Answers">
    <div class="answers">
      ${answers}
      @if(!lead.isEmpty())
      <div class="lead prose"><p>${lead}</p></div>
      @endif
      <div id="figures"></div>
    </div>
    <noscript><p class="wants">The charts and tables need JavaScript. Open this file in a browser.</p></noscript>
  </section>
  <div class="toolbar">
    <div class="column">
      <nav aria-label="Sections">
        @for(var section : sectionTitles.entrySet())
        <a href="#${section.getKey()}">${section.getValue()}</a>
        @endfor
        @if(!notes.isEmpty())
        <a href="#notes">Notes</a>
        @endif
      </nav>
      <div id="controls" class="controls"></div>
    </div>
  </div>
  <p id="scope" class="column scope" role="status"></p>
  ${sections}
  @if(!notes.isEmpty())
  <section id="notes" class="column section">
    <h2>Notes and assumptions</h2>
    <ul class="notes prose">
      @for(String note : notes)
      <li>${note}</li>
      @endfor
    </ul>
  </section>
  @endif
  <section id="terms" class="column section"></section>
</main>
<footer class="column">
  Made by Rotable. This file is complete in itself and fetches nothing. Charts are drawn by Apache ECharts.
</footer>
$unsafe{"<script type=\"application/json\" id=\"data\">" + data + "</script>"}
$unsafe{"<script type=\"application/octet-stream\" id=\"part-book\">" + partBook + "</script>"}
@for(String script : scripts)
$unsafe{"<script>" + script + "</script>"}
@endfor
</body>
</html>
