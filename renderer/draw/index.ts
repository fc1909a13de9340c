export type { DeviceOptions, Statistics } from './device.ts';
export { type PictureOptions, renderPicture, renderPng } from './picture.ts';
export { createRenderer, type Renderer, type RendererOptions } from './renderer.ts';
