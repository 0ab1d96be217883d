"""Tables as people keep them, CSV and workbooks, in and out.

A file becomes a `grid`, its header becomes `columns`, and `rows` become items. `notes` say how they were read, and
`layout` sets the results beside them for a writer.
"""
