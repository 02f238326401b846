// Runs a shader on Dawn, over Mesa's OpenGL ES. Dawn.java describes the files of the folder.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, globals } from 'webgpu';

const NO_ADAPTER = 3;
const SIDE = 64;

Object.assign(globalThis, globals);
const folder = process.argv[2];
const [invocations, outputBytes, vertices] = process.argv.slice(3).map(Number);

// The instance must outlive the device, so it stays referenced to the end.
globalThis.gpu = create(['backend=opengles']);
const adapter = await gpu.requestAdapter({ featureLevel: 'compatibility' });
if (!adapter) {
  process.exit(NO_ADAPTER);
}
const device = await adapter.requestDevice();
device.pushErrorScope('validation');

function upload(name, usage) {
  const bytes = readFileSync(join(folder, name));
  const size = Math.max(16, bytes.length);
  const buffer = device.createBuffer({ size, usage: usage | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, bytes);
  return { buffer };
}

function group(entries) {
  const layout = device.createBindGroupLayout({ entries });
  return { layout, group: device.createBindGroup({ layout, entries }) };
}

function readable(size) {
  return device.createBuffer({ size, usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ });
}

function pipelineLayout(groups) {
  return device.createPipelineLayout({ bindGroupLayouts: groups.map((each) => each.layout) });
}

const { COMPUTE, VERTEX, FRAGMENT } = GPUShaderStage;
const module = device.createShaderModule({ code: readFileSync(join(folder, 'shader.wgsl'), 'utf8') });
const picture = device.createTexture({
  size: [SIDE, SIDE],
  format: 'rgba8unorm',
  usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_SRC,
});
const output = device.createBuffer({
  size: outputBytes,
  usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC,
});
const data = group([
  { binding: 0, visibility: COMPUTE, buffer: { type: 'read-only-storage' }, resource: upload('input', GPUBufferUsage.STORAGE) },
  { binding: 1, visibility: COMPUTE, buffer: { type: 'storage' }, resource: { buffer: output } },
  { binding: 2, visibility: COMPUTE, texture: {}, resource: picture.createView() },
  { binding: 3, visibility: COMPUTE, sampler: {}, resource: device.createSampler() },
]);
const camera = group([
  { binding: 2, visibility: COMPUTE | VERTEX | FRAGMENT, buffer: {}, resource: upload('uniforms', GPUBufferUsage.UNIFORM) },
]);

const commands = device.createCommandEncoder();
function bind(pass, pipeline, groups) {
  pass.setPipeline(pipeline);
  groups.forEach((each, index) => pass.setBindGroup(index, each.group));
}

if (vertices > 0) {
  const groups = [group([]), camera];
  const pipeline = device.createRenderPipeline({
    layout: pipelineLayout(groups),
    vertex: { module },
    fragment: { module, targets: [{ format: picture.format }] },
    primitive: { frontFace: 'ccw' },
  });
  const pass = commands.beginRenderPass({
    colorAttachments: [{ view: picture.createView(), loadOp: 'clear', storeOp: 'store' }],
  });
  bind(pass, pipeline, groups);
  pass.draw(vertices);
  pass.end();
}

const pass = commands.beginComputePass();
const groups = [data, camera];
bind(pass, device.createComputePipeline({ layout: pipelineLayout(groups), compute: { module } }), groups);
pass.dispatchWorkgroups(invocations);
pass.end();

const results = { output: readable(outputBytes), picture: readable(4 * SIDE * SIDE) };
commands.copyBufferToBuffer(output, 0, results.output, 0, outputBytes);
commands.copyTextureToBuffer({ texture: picture }, { buffer: results.picture, bytesPerRow: 4 * SIDE }, [SIDE, SIDE]);
device.queue.submit([commands.finish()]);

const error = await device.popErrorScope();
const { messages } = await module.getCompilationInfo();
if (error || messages.length > 0) {
  console.log(error?.message ?? messages.map((each) => each.message).join('\n'));
  process.exit(1);
}
for (const [name, buffer] of Object.entries(results)) {
  await buffer.mapAsync(GPUMapMode.READ);
  writeFileSync(join(folder, name), new Uint8Array(buffer.getMappedRange()));
}
device.destroy();
process.exit(0);
