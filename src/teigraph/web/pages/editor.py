"""The query editor: YASGUI, told of our prefixes, terms and questions."""

from starlette.responses import Response

from teigraph.views.declared import Views
from teigraph.web.delivery import POLICY
from teigraph.web.pages.facet_queries import sparql_name, with_prologue
from teigraph.web.pages.rendering import page
from teigraph.web.visit import Visit


def _opening_query(views: Views) -> str:
    """Lists things of the first kind, which is the project's own if it has any."""
    name = next((name for name, kind in views.kinds.items() if kind.classes), "")
    found = sparql_name(views, views.kinds[name].classes[0]) if name else "?class"
    title = sparql_name(views, views.title_of(name)[0]) if views.title_of(name) else "?property"
    thing = "?" + (name.replace("-", "_") or "thing")
    return with_prologue(
        views, f"SELECT {thing} ?title WHERE {{\n  {thing} a {found} ; {title} ?title .\n}}\nLIMIT 25"
    )


def editor_page(visit: Visit) -> Response:
    views, model = visit.views, visit.views.model
    classes = {*model.editor.classes, *(iri for kind in views.kinds.values() for iri in kind.classes)}
    classes |= {iri for iri in model.unlisted if iri[-1] not in "/#"}
    classes |= {iri for iri, term in views.terms.items() if term.group == "class"}
    properties = {*model.editor.properties, *model.wording} - classes
    properties |= {iri for iri, term in views.terms.items() if term.group == "property"}
    setup = {
        "prefixes": views.prefixes,
        "opening": _opening_query(views),
        "classes": sorted(classes),
        "properties": sorted(properties),
        "examples": {
            question.name: {"title": question.title, "query": question.text}
            for question in visit.asking.fitting_questions()
        },
    }
    response = page(visit, "editor.html", setup=setup)
    # YASGUI sets style attributes. Scripts stay confined to our files.
    response.headers["content-security-policy"] = POLICY.replace(
        "style-src 'self'", "style-src 'self' 'unsafe-inline'"
    )
    return response
