# What each page carries. The scripts share one scope, in this order.
echarts: /META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js
styles: [page, answers, toolbar, panel, table, dialog, print]
scripts:
  [dom, lists, format, terms, filters, selection, table, workbook, download, chart-theme, chart-bars,
   chart-lines, chart, panel-notes, panel, arrange, figures, part-book, part-dialog, search, navigation, main]
