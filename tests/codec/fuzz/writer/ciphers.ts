// Encrypts the plan of a zip entry, a byte or a block at a time as the specifications put it.
import { createCipheriv, createHmac, pbkdf2Sync } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { referenceCrc32 } from "../../reference/deflate.js";
import { bytesFor, type EntryPlan, extraField } from "./zip.js";

function codedData({ content = "", method = 8, data }: EntryPlan) {
  return Buffer.from(data ?? (method === 8 ? deflateRawSync(Buffer.from(content)) : content));
}

export function withAes(plan: EntryPlan, password: string, strength = 3, version = 2): EntryPlan {
  const keyBytes = 8 + 8 * strength;
  const salt = Buffer.alloc(keyBytes / 2, `${plan.name}`);
  const keys = pbkdf2Sync(password, salt, 1000, 2 * keyBytes + 2, "sha1");
  const cipher = createCipheriv(`aes-${8 * keyBytes}-ecb`, keys.subarray(0, keyBytes), null);
  const data = codedData(plan);
  for (let at = 0; at < data.length; at += 16) {
    const mask = cipher.update(Buffer.from(bytesFor(at / 16 + 1, 16)));
    for (let index = at; index < Math.min(at + 16, data.length); index++) data[index] ^= mask[index - at];
  }
  const code = createHmac("sha1", keys.subarray(keyBytes, -2)).update(data).digest().subarray(0, 10);
  return {
    ...plan,
    ...(version === 2 && { crc: 0 }),
    flags: 1,
    method: 99,
    extra: extraField(0x9901, [version, 0, 0x41, 0x45, strength], bytesFor(plan.method ?? 8, 2)),
    data: Buffer.concat([salt, keys.subarray(-2), data, code]),
  };
}

export function withTraditional(plan: EntryPlan, password: string | number[]): EntryPlan {
  const keys = [0x12345678n, 0x23456789n, 0x34567890n];
  function crcStep(register: bigint, byte: bigint) {
    let result = register ^ byte;
    for (let bit = 0; bit < 8; bit++) result = (result >> 1n) ^ (result & 1n ? 0xedb88320n : 0n);
    return result;
  }
  function update(byte: number) {
    keys[0] = crcStep(keys[0], BigInt(byte));
    keys[1] = BigInt.asUintN(32, (keys[1] + (keys[0] & 255n)) * 134775813n + 1n);
    keys[2] = crcStep(keys[2], keys[1] >> 24n);
  }
  for (const byte of Buffer.from(password)) update(byte);
  const dosTime = 0x21abcd;
  const check = plan.descriptor ? 0xab : referenceCrc32(Buffer.from(plan.content ?? "")) >>> 24;
  const data = Buffer.concat([Buffer.alloc(11, `${plan.name}`), Buffer.of(check), codedData(plan)]).map((byte) => {
    const low = (keys[2] & 0xffffn) | 2n;
    update(byte);
    return byte ^ Number(((low * (low ^ 1n)) >> 8n) & 255n);
  });
  return { ...plan, flags: 1, dosTime, data };
}
