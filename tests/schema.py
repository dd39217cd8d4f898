"""Checks scenes, and those in Markdown pages, against the schema; and that it catches mistakes."""
import json
import re
import sys
from pathlib import Path

import jsonschema
import yaml

schema = json.loads(Path(sys.argv[1]).read_text())
jsonschema.Draft7Validator.check_schema(schema)
validator = jsonschema.Draft7Validator(schema)


def errors_in(text):
    return list(validator.iter_errors(json.loads(json.dumps(yaml.safe_load(text)))))


for path in map(Path, sys.argv[2:]):
    for text in re.findall(r"```yaml.*?\n(.*?)```", path.read_text(), re.S) if path.suffix == ".md" else [path.read_text()]:
        for error in errors_in(text):
            sys.exit(f"{path}: {jsonschema.exceptions.best_match([error])}")

for wrong in ["colour: red", "layers: [{type: ferm}]", "layers: [{type: ifs}]", "layers: [{type: koch, colour: red}]",
              "layers: [{type: koch, opacity: 2}]", "layers: [{type: koch, position: [1, 2, 3]}]", "loop: {0s: true}",
              "layers: [{type: group, layers: [{type: koch, direction: up}]}]", "layers: [{type: ifs, system: {maps: [[1, 2]]}}]"]:
    if not errors_in(wrong):
        sys.exit(f"the schema lets this pass: {wrong}")
