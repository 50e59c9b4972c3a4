@import gg.jte.Content
@param String title
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <style>
    body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; max-width: 70rem; padding: 0 1rem; }
    table { border-collapse: collapse; }
    th, td { border-bottom: 1px solid #ccc; padding: .25rem .75rem; text-align: left; }
  </style>
</head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
