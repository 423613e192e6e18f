# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
heieditions:
  rules:
    # These manuscripts have always been known by their sigla.
    former-manuscript:
      when: false()
