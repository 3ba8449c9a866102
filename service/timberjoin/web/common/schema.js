// The OpenAPI document, reduced to what a form needs. A node has a `kind`:
//   number, integer, text, date, boolean   with `min` and `max` where it is bounded
//   choice     `values`
//   object     `fields`: nodes by name
//   list       `item`, `min`, `max`
//   variants   `tag`, the field that tells them apart, and `variants`: object nodes by its value
//   own        an id, or an object of the node `own`
// A field's node also has `required`, `nullable` and `fallback`, its default.

import { get } from "./service.js";

let api = null;

export async function loadSchemas() {
  api ??= await get("openapi.json");
}

export function designNames() {
  return Object.keys(api.paths)
    .map((path) => path.match(/^\/v1\/design\/([\w-]+)$/)?.[1])
    .filter((name) => name && name !== "batch");
}

export function hasRoute(path) {
  return Object.hasOwn(api.paths, `/${path}`);
}

export function requestNode(path) {
  return nodeOf(requestBody(path).schema);
}

export function exampleRequest(path) {
  const body = requestBody(path);
  return structuredClone(body.example ?? Object.values(body.examples)[0].value);
}

function requestBody(path) {
  return api.paths[`/${path}`].post.requestBody.content["application/json"];
}

function nodeOf(schema) {
  if (schema.$ref) return nodeOf(api.components.schemas[schema.$ref.split("/").pop()]);
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return unionNode(members, schema.discriminator);
  if (schema.enum) return { kind: "choice", values: schema.enum };
  switch (schema.type) {
    case "object":
      return { kind: "object", fields: fieldsOf(schema) };
    case "array":
      return {
        kind: "list",
        item: nodeOf(schema.items),
        min: schema.minItems,
        max: schema.maxItems,
      };
    case "string":
      return { kind: schema.format === "date" ? "date" : "text", max: schema.maxLength };
    default:
      return { kind: schema.type, min: schema.minimum, max: schema.maximum };
  }
}

function fieldsOf({ properties = {}, required = [] }) {
  return Object.fromEntries(
    Object.entries(properties).map(([name, schema]) => [
      name,
      { ...nodeOf(schema), required: required.includes(name), fallback: schema.default ?? null },
    ]),
  );
}

function unionNode(members, discriminator) {
  const nodes = members.filter((member) => member.type !== "null").map(nodeOf);
  const nullable = nodes.length < members.length;
  if (nodes[0].kind === "boolean") return { kind: "choice", values: [true, false], nullable };
  if (nodes.length === 1) return { ...nodes[0], nullable };
  if (!discriminator) {
    return { kind: "own", own: nodes.find((node) => node.kind === "object"), nullable };
  }
  const tag = discriminator.propertyName;
  const variants = nodes.map(({ fields: { [tag]: tagNode, ...fields } }) => [
    tagNode.values[0],
    { kind: "object", fields },
  ]);
  return { kind: "variants", tag, variants: Object.fromEntries(variants), nullable };
}
