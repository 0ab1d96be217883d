# The generator knows no bodies but JSON, forms and bytes, and warns of the rest without this. Its client sends
# batches and networks as JSON only: post a CSV, a workbook or an EPANET file with `client.get_httpx_client()`.
content_type_overrides:
  text/csv: application/octet-stream
  text/plain: application/octet-stream
  application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: application/octet-stream
# No formatting of the generated code, which is not kept.
post_hooks: []
