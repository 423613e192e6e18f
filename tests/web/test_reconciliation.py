import json

import jsonschema
import pytest
import referencing
from referencing.jsonschema import DRAFT4
from support.needs import shared

PERSON = "https://example.org/syriac/person/"


def ask(site, **question):
    return site.post("reconcile", data={"queries": json.dumps({"q": question})}).json()["q"]["result"]


@pytest.mark.parametrize(
    ("question", "best", "sure"),
    [
        ({"query": "yuhanon bar zmirta", "type": "person"}, f"{PERSON}1", True),
        ({"query": "Zmirta, Yuhannon bar"}, f"{PERSON}1", False),
        ({"query": "ܫܡܥܘܢ ܕܒܝܬ ܘܪܕܐ"}, f"{PERSON}2", True),
        (
            {"query": "Beth Warde", "type": "http://www.cidoc-crm.org/cidoc-crm/E53_Place"},
            "https://example.org/syriac/place/1",
            True,
        ),
        ({"query": "Ṣabā", "type": "concept"}, "https://example.org/mecmua/makamler#Saba", True),
        ({"query": "Life of Nuhrita", "type": ["work"]}, "https://example.org/syriac/work/1", True),
        ({"query": "Nuhrita the Weaver", "properties": [{"pid": "tg:death", "v": 999}]}, f"{PERSON}3", False),
        ({"properties": [{"pid": "owl:sameAs", "v": "202"}]}, f"{PERSON}2", True),
    ],
)
def test_best_candidate(site, question, best, sure):
    first = ask(site, **question)[0]
    assert (first["id"], first["match"]) == (best, sure)


def test_namesakes_are_left_to_the_user(site):
    assert [candidate["match"] for candidate in ask(site, query="Anonymous")] == [False, False]
    assert ask(site, query="qqqq") == []


@pytest.mark.parametrize("text", ["{", "[]", '{"q": {"limit": "many"}}', '{"q": {"properties": [1]}}'])
def test_a_wrong_batch(site, text):
    assert site.get("reconcile", params={"queries": text}).status_code == 400


def test_the_manifest_leads_to_suggest_preview_and_view(site):
    manifest = site.get("reconcile").json()
    service = manifest["suggest"]["entity"]
    (found,) = site.get(
        service["service_url"] + service["service_path"], params={"prefix": "nuhrita th"}
    ).json()["result"]
    for key in ("preview", "view"):
        assert "remembered as a saint" in site.get(manifest[key]["url"].replace("{{id}}", found["id"])).text


@pytest.mark.parametrize(
    ("schema", "path"),
    [
        ("manifest", "reconcile"),
        ("reconciliation-result-batch", 'reconcile?queries={"q":{"query":"saba"}}'),
        ("suggest-entities-response", "reconcile/suggest/entity?prefix=sa"),
        ("suggest-types-response", "reconcile/suggest/type?prefix=p"),
        ("suggest-properties-response", "reconcile/suggest/property?prefix=b"),
    ],
)
def test_schemas(site, schema, path):
    schemas = {
        file.stem: json.loads(file.read_bytes())
        for file in shared("standards/schemas/reconciliation-0.2").glob("*.json")
    }
    registry = referencing.Registry().with_resource("type.json", DRAFT4.create_resource(schemas["type"]))
    answer = site.get(path).json()
    assert answer.get("result") != []
    jsonschema.Draft4Validator(schemas[schema], registry=registry).validate(answer)
