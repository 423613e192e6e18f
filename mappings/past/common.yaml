# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
common:
  rules:
    time-span:
      formerly: >-
        mint('time', $key, former-date('earliest'), former-date('latest'), recurring(),
          former-date('calendar'), $sources)

    claim:
      formerly:
        when: $former-about
        iri: mint('claim', $former-about, $role, $object, @cert, $by, $sources, $wording, '', '', date-attributes())

    # Every role was claimed of the work, whatever its level.
    _claim-of-role:
      given: {former-about: "choose($role and $level, $work)"}

    credit:
      formerly: choose($former-role, mint('credit', $agent, $former-role, $wording))
