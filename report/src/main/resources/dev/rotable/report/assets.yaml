# What each page carries. The scripts share one scope, in this order.
echarts: /META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js
styles: [page, answers, toolbar, panel, table, coverage-map, dialog, print]
scripts:
  [dom, lists, format, terms, filters, selection, table, workbook, download, chart-theme, chart-bars,
   chart-lines, chart-life, chart, coverage-map, panel-notes, panel, arrange, figures, part-book, part-dialog, search,
   navigation, main]
