"""Small invented scores."""

STAVES = '<staffGrp><staffDef n="1" lines="5" clef.shape="G" clef.line="2"/></staffGrp>'


def measure(number, notes='<note pname="c" oct="5" dur="1"/>', more=""):
    return f'<measure n="{number}"><staff n="1"><layer>{notes}</layer></staff>{more}</measure>'


def score(content):
    return f'<score><scoreDef key.sig="1f" meter.count="4" meter.unit="4">{STAVES}</scoreDef><section>{content}</section></score>'


def mei(title, *movements, incipit=""):
    divisions = "".join(
        f'<mdiv label="Movement {n}">{score(one)}</mdiv>' for n, one in enumerate(movements, 1)
    )
    return (
        '<mei xmlns="http://www.music-encoding.org/ns/mei" meiversion="4.0.1"><meiHead>'
        f"<fileDesc><titleStmt><title>{title}</title></titleStmt><pubStmt/></fileDesc>"
        f"<workList><work><title>{title}</title><incip>{incipit}</incip></work></workList></meiHead>"
        f"<music><body>{divisions}</body></music></mei>"
    )
