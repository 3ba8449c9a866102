// npm ci && npm run build && node dist/example.js [URL]
import { createClient, ProblemError, type Schemas, unwrap } from "timberjoin-client";

const client = createClient(process.argv[2] ?? "http://127.0.0.1:8000", {
  key: process.env.TIMBERJOIN_API_KEY,
});

const notch: Schemas["NotchSelectionRequest"] = {
  code: "DIN-2013",
  service_class: 1,
  beam: { timber: "GL24h", width_mm: 200, depth_mm: 600 },
  notch: { side: "support", remaining_depth_mm: 400, distance_mm: 70 },
  loads: [{ duration: "short", shear_kn: 60 }],
};

const plain = await unwrap(client.POST("/v1/design/notch", { body: notch }));
console.log(`Unreinforced: ${plain.verdict}, ${plain.utilisation.toFixed(2)}`);

const [best] = (await unwrap(client.POST("/v1/select/notch", { body: notch }))).candidates;
if (best) {
  const pdf = await unwrap(
    client.POST("/v1/report/notch", { body: best.request, parseAs: "blob" }),
  );
  console.log(`Best: ${best.description}, with a report of type ${pdf.type}`);
}

try {
  const body = { ...notch, beam: { ...notch.beam, timber: "GL24" } };
  await unwrap(client.POST("/v1/design/notch", { body }));
} catch (error) {
  if (!(error instanceof ProblemError)) throw error;
  console.log(`Refused: ${error.field}, ${error.cause}`);
}
