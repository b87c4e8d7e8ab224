"""A plan as users meet it: fields, tables, sentences and colours."""
