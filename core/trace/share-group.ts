// The display lists, textures and buffers that contexts have in common. Each context has a recorder of its own, which
// is brought up to date when it becomes current.
import type { Recorder } from '../context/context.ts';
import type { TextureObject } from '../gl/texture-object.ts';
import { GL } from '../gl/table.ts';
import { TraceFault } from './file.ts';
import { invoke } from './gl-calls.ts';
import { MAX_SHARED_BYTES } from './limits.ts';

export type Step = readonly [name: string, values: readonly unknown[], line: number];

export interface List {
  readonly steps: Step[];
  bytes: number;
}

/** A new object whenever its bytes change. */
export interface Buffer {
  readonly bytes: Uint8Array;
}

/** A recorder, and the versions that it has. */
export interface Member {
  readonly recorder: Recorder;
  readonly lists: Map<number, List>;
  readonly buffers: Map<number, Buffer>;
  /** By target. */
  readonly boundBuffers: Map<number, number>;
}

/** Counts what all the groups of a replay keep. */
export class Budget {
  private bytes = 0;

  spend(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= MAX_SHARED_BYTES) return;
    throw new TraceFault(`its display lists and buffers are over the limit of ${MAX_SHARED_BYTES / 2 ** 20} MiB`);
  }
}

/** Each context has default textures, with the name 0, and proxies of its own. */
const isNamedTexture = (key: string): boolean => / [1-9]\d*$/.test(key);

export class ShareGroup {
  readonly lists = new Map<number, List>();
  readonly buffers = new Map<number, Buffer>();
  /** The member that has the latest of everything. */
  private latest?: Member;

  constructor(readonly budget: Budget) {}

  setList(member: Member, name: number, list?: List): void {
    this.budget.spend(-(this.lists.get(name)?.bytes ?? 0));
    for (const lists of [this.lists, member.lists]) {
      if (list) lists.set(name, list);
      else lists.delete(name);
    }
  }

  setBuffer(member: Member, name: number, bytes?: Uint8Array): void {
    this.budget.spend((bytes?.length ?? 0) - (this.buffers.get(name)?.bytes.length ?? 0));
    const buffer = bytes && { bytes };
    for (const buffers of [this.buffers, member.buffers]) {
      if (buffer) buffers.set(name, buffer);
      else buffers.delete(name);
    }
  }

  release(): void {
    for (const { bytes } of this.lists.values()) this.budget.spend(-bytes);
    for (const { bytes } of this.buffers.values()) this.budget.spend(-bytes.length);
  }

  update(member: Member): void {
    const { latest } = this;
    this.latest = member;
    if (!latest || latest === member) return;
    this.updateTextures(member.recorder, latest.recorder.state.textures);
    this.updateBuffers(member);
    this.updateLists(member);
  }

  private updateTextures({ state }: Recorder, latest: ReadonlyMap<string, TextureObject>): void {
    for (const key of state.textures.keys()) if (isNamedTexture(key)) state.textures.delete(key);
    for (const [key, texture] of latest) if (isNamedTexture(key)) state.textures.set(key, texture);
    state.invalidate();
  }

  private updateBuffers({ recorder: { gl }, buffers, boundBuffers }: Member): void {
    for (const [name, buffer] of this.buffers) {
      if (buffers.get(name) === buffer) continue;
      buffers.set(name, buffer);
      gl.glBindBuffer(GL.GL_ARRAY_BUFFER, name);
      gl.glBufferData(GL.GL_ARRAY_BUFFER, buffer.bytes.length, buffer.bytes, GL.GL_STATIC_DRAW);
      gl.glBindBuffer(GL.GL_ARRAY_BUFFER, boundBuffers.get(GL.GL_ARRAY_BUFFER) ?? 0);
    }
  }

  private updateLists({ recorder, lists }: Member): void {
    const { gl } = recorder;
    for (const name of lists.keys()) {
      if (this.lists.has(name)) continue;
      lists.delete(name);
      gl.glDeleteLists(name, 1);
    }
    for (const [name, list] of this.lists) {
      if (lists.get(name) === list) continue;
      lists.set(name, list);
      // A list does not keep client state, so setting that must leave no mark here.
      gl.glPushClientAttrib(GL.GL_CLIENT_PIXEL_STORE_BIT | GL.GL_CLIENT_VERTEX_ARRAY_BIT);
      gl.glNewList(name, GL.GL_COMPILE);
      for (const step of list.steps) invoke(recorder, ...step);
      gl.glEndList();
      gl.glPopClientAttrib();
    }
  }
}
