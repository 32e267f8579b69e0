// An OPC UA client for OpcUaIT. It takes one request a line as JSON, and answers each with one line that begins with "> ".
const path = require("node:path");
const readline = require("node:readline");
const ua = require("node-opcua-client");
const { OPCUACertificateManager } = require("node-opcua-certificate-manager");

const NAMESPACE = "urn:cellwright:nodes";
const [url, folder] = process.argv.slice(2);
const certificates = new OPCUACertificateManager({
  rootFolder: path.join(folder, "pki"),
  automaticallyAcceptUnknownCertificate: false,
});
const peers = new Map();

const nodeId = (peer, node) => (node.startsWith("i=") ? node : `ns=${peer.namespace};s=${node}`);

function variant(value) {
  if (Array.isArray(value)) {
    return { dataType: ua.DataType.String, arrayType: ua.VariantArrayType.Array, value };
  }
  const types = { string: ua.DataType.String, boolean: ua.DataType.Boolean, number: ua.DataType.Double };
  return { dataType: types[typeof value], value };
}

function plain(data) {
  const { dataType, value } = data.value;
  return { status: data.statusCode.name, value: dataType === ua.DataType.Int64 ? value[0] * 2 ** 32 + value[1] : value };
}

const requests = {
  async trustServer(_, file) {
    await certificates.initialize();
    await certificates.trustCertificate(require("node:fs").readFileSync(file));
  },

  async connect(name, userName, password, mode) {
    const client = ua.OPCUAClient.create({
      applicationName: "TestPlc",
      applicationUri: "urn:test:plc",
      clientCertificateManager: certificates,
      securityMode: ua.MessageSecurityMode[mode],
      securityPolicy: ua.SecurityPolicy.Basic256Sha256,
      connectionStrategy: { maxRetry: 0 },
      requestedSessionTimeout: 120000,
    });
    try {
      await client.connect(url);
      const session = await client.createSession(
        userName ? { type: ua.UserTokenType.UserName, userName, password } : undefined,
      );
      const namespace = (await session.readNamespaceArray()).indexOf(NAMESPACE);
      peers.set(name, { client, session, namespace, heard: {} });
      return (await client.getEndpoints()).map((endpoint) => ua.MessageSecurityMode[endpoint.securityMode]);
    } catch (refused) {
      await client.disconnect();
      throw refused;
    }
  },

  async browse(peer, node) {
    const found = await peer.session.browse({
      nodeId: nodeId(peer, node),
      referenceTypeId: "HierarchicalReferences",
      includeSubtypes: true,
      resultMask: 63,
    });
    return (found.references ?? []).map((reference) => reference.browseName.name);
  },

  async read(peer, node) {
    return plain(await peer.session.read({ nodeId: nodeId(peer, node), attributeId: ua.AttributeIds.Value }));
  },

  // One Write request, from nodes and values in turn.
  async write(peer, ...pairs) {
    const writes = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const value = { value: variant(pairs[i + 1]) };
      writes.push({ nodeId: nodeId(peer, pairs[i]), attributeId: ua.AttributeIds.Value, value });
    }
    return (await peer.session.write(writes)).map((status) => status.name);
  },

  async call(peer, object, method, ...inputs) {
    const result = await peer.session.call({
      objectId: nodeId(peer, object),
      methodId: nodeId(peer, `${object}/${method}`),
      inputArguments: inputs.map(variant),
    });
    const [state, reason, message, mayHaveActed, text] = (result.outputArguments ?? []).map((output) => output.value);
    return { status: result.statusCode.name, state, reason, message, mayHaveActed, result: text };
  },

  async subscribe(peer, ...nodes) {
    const subscription = await peer.session.createSubscription2({ requestedPublishingInterval: 20, publishingEnabled: true });
    for (const node of nodes) {
      peer.heard[node] = [];
      const item = ua.ClientMonitoredItem.create(
        subscription,
        { nodeId: nodeId(peer, node), attributeId: ua.AttributeIds.Value },
        { samplingInterval: 0, queueSize: 1000 },
        ua.TimestampsToReturn.Both,
      );
      item.on("changed", (data) => peer.heard[node].push(plain(data)));
    }
  },

  heard: async (peer, node) => peer.heard[node],
};

(async () => {
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const [request, name, ...rest] = JSON.parse(line);
    const answer = await requests[request](request === "connect" ? name : peers.get(name), ...rest).then(
      (value) => ({ value }),
      (error) => ({ error: error.message }),
    );
    process.stdout.write(`\n> ${JSON.stringify(answer)}\n`);
  }
  process.exit(0);
})();
