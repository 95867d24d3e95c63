# What every record and object has says nothing about the library.
apiRules:
  - exclude: { uidRegex: '^System\.(Object|ValueType|Exception)\.' }
  - exclude: { uidRegex: '\.(Equals|GetHashCode|op_Equality|op_Inequality)(\(|$)', type: Member }
