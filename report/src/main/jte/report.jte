@import dev.rotable.sql.Row
@import java.util.List
@import java.util.Map
@param Map<String, List<Row>> tables
@template.page(title = "Rotable report", body = @`
  @for(var table : tables.entrySet())
    @if(!table.getValue().isEmpty())
      <h2>${table.getKey().replace('_', ' ')}</h2>
      <table>
        <tr>@for(String column : table.getValue().get(0).columns())<th>${column}</th>@endfor</tr>
        @for(Row row : table.getValue())
          <tr>@for(Object value : row.values())<td>${value == null ? "" : value.toString()}</td>@endfor</tr>
        @endfor
      </table>
    @endif
  @endfor
`)
