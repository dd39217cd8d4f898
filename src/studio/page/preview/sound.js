// Plays the scene's sound, as the library mixes it, a few seconds at a time.
import { callForBytes } from "../base/api.js";
import { sceneName } from "../model/file.js";

const RATE = 48000;
const CHANNELS = 2;
const CHUNK_SECONDS = 2;
/** How far ahead sound is fetched. An edit is heard after about this long. */
const AHEAD_SECONDS = 1.5;

/** @type {AudioContext | undefined} */
let shared;

/**
 * @param {AudioContext} context
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function toBuffer(context, bytes) {
    const samples = new Float32Array(
        bytes.buffer,
        bytes.byteOffset,
        bytes.length / Float32Array.BYTES_PER_ELEMENT,
    );
    const buffer = context.createBuffer(CHANNELS, samples.length / CHANNELS, RATE);
    for (let channel = 0; channel < CHANNELS; channel++) {
        const own = buffer.getChannelData(channel);
        for (let i = 0; i < own.length; i++) {
            own[i] = samples[i * CHANNELS + channel];
        }
    }
    return buffer;
}

/** From one start until it is stopped. Its clock is the sound card's, so the picture cannot drift from it. */
export class SoundPlayer {
    #context = (shared ??= new AudioContext({ sampleRate: RATE }));
    #gain = new GainNode(this.#context);
    /** @type {number | undefined} on the context's clock */
    #began;
    /** How many samples have been scheduled. */
    #scheduled = 0;
    #position;
    #isFetching = false;

    /** @param {number} from seconds in the clip */
    constructor(from) {
        this.#position = from;
        this.#gain.connect(this.#context.destination);
        this.#context.resume();
    }

    /** Seconds that have been heard; nothing if the browser cannot play sound. */
    get elapsed() {
        const { currentTime, outputLatency, state } = this.#context;
        return state === "running"
            ? Math.max(currentTime - (outputLatency || 0) - (this.#began ?? Infinity), 0)
            : undefined;
    }

    /** @param {boolean} muted */
    set muted(muted) {
        this.#gain.gain.value = muted ? 0 : 1;
    }

    /**
     * Fetches more if it is due.
     * @param {string} text of the scene
     * @param {[number, number]} range at whose end it starts over
     */
    async supply(text, [start, end]) {
        if (this.#isFetching || this.#scheduled / RATE - (this.elapsed ?? 0) > AHEAD_SECONDS) {
            return;
        }
        this.#isFetching = true;
        const from = this.#position < end - 1 / RATE ? this.#position : start;
        const count = Math.round(Math.min(CHUNK_SECONDS, end - from) * RATE);
        const answer = await callForBytes("sound", { text, name: sceneName(), from, seconds: count / RATE });
        const now = Math.ceil((this.#context.currentTime + 0.02) * RATE) / RATE;
        this.#began ??= now;
        if (answer.ok && answer.bytes.length) {
            const due = this.#began + this.#scheduled / RATE;
            const source = new AudioBufferSourceNode(this.#context, {
                buffer: toBuffer(this.#context, answer.bytes),
            });
            source.connect(this.#gain);
            source.start(Math.max(due, now), Math.max(now - due, 0));
        }
        this.#scheduled += count;
        this.#position = from + count / RATE;
        this.#isFetching = false;
    }

    stop() {
        this.#gain.disconnect();
    }
}
