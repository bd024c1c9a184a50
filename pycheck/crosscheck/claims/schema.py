"""JSON Schemas of the claims files and of `pycheck.yaml`, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from pycheck.crosscheck.claims.model import Section
from pycheck.documents.entry import Entry
from pycheck.settings import Settings

MODELS: dict[str, type[Entry]] = {"claims": Section, "settings": Settings}


class _ForYaml(GenerateJsonSchema):
    """Allows what the loader allows."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        # The loader reads `n: 3` as text, where an editor's YAML parser sees a number.
        return {"type": ["string", "number", "boolean"]}

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        # An optional key may be left blank.
        if schema["schema"]["type"] != "nullable":
            schema = {**schema, "schema": core_schema.nullable_schema(schema["schema"])}
        return super().default_schema(schema)

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        inner = self.generate_inner(schema["schema"])
        if "type" not in inner or inner.keys() & {"const", "enum"}:
            return super().nullable_schema(schema)
        types = inner["type"] if isinstance(inner["type"], list) else [inner["type"]]
        return {**inner, "type": [*types, "null"]}

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def json_schema(kind: str) -> dict[str, Any]:
    schema = MODELS[kind].model_json_schema(schema_generator=_ForYaml)
    return {"$schema": _ForYaml.schema_dialect, **schema}
