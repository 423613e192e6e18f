# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. The music that the site shows as notation. It is kept beside the graph.

rules:
  mei-entity:
    rules:
      - "..."
      - select: mei:incip
        string: notation($parent, either(mei:score, mei:incipCode[one-of(lower(@form), 'pae plaineandeasie')]))

  mei-notation:
    rules:
      - "..."
      - string: notation($parent, mei:music/descendant::mei:score[parent::mei:mdiv])
