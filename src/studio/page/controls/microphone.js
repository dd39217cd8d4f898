// Recording from the microphone, in whichever format the browser writes.

/** @type {Record<string, string | undefined>} by the name of the browser's error */
const CAUSES = {
    NotAllowedError: "The browser may not use the microphone. Allow it in this page's settings.",
    NotFoundError: "No microphone was found.",
    NotReadableError: "The microphone cannot be opened. Another program may be using it.",
};

/** @param {unknown} error from recordSound() */
export function whyNotRecorded(error) {
    return (error instanceof Error && CAUSES[error.name]) || `Cannot record: ${error}`;
}

/**
 * Records until the signal is aborted, or the microphone is unplugged.
 * @param {string} name for the file, without an extension
 * @param {AbortSignal} stop
 * @param {() => unknown} begun is called once the microphone is live
 * @returns {Promise<File | undefined>} nothing if it was stopped before there was any sound
 */
export async function recordSound(name, stop, begun) {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
    try {
        if (stop.aborted) {
            return undefined;
        }
        const recorder = new MediaRecorder(stream);
        /** @type {Blob[]} */
        const parts = [];
        recorder.addEventListener("dataavailable", ({ data }) => data.size && parts.push(data));
        recorder.addEventListener("start", begun);
        stop.addEventListener("abort", () => recorder.stop());
        recorder.start();
        await new Promise((resolve) => recorder.addEventListener("stop", resolve));
        const extension = parts[0]?.type.match(/ogg|mp4/)?.[0] ?? "webm";
        return parts.length ? new File(parts, `${name}.${extension}`) : undefined;
    } finally {
        stream.getTracks().forEach((track) => track.stop());
    }
}
