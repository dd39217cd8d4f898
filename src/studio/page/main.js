import { toast, toasts } from "./controls/toast.js";
import { gallery } from "./doors/gallery.js";
import { keepSoloCurrent } from "./editor/solo.js";
import { keepDrafts } from "./model/drafts.js";
import { file, watchDisk } from "./model/file.js";
import { openAtStart } from "./model/opening.js";
import { replaceText } from "./model/text.js";
import { keepTime } from "./preview/clock.js";
import { keepPictureCurrent } from "./preview/picture.js";
import { takeDrops } from "./shell/drops.js";
import { header } from "./shell/header.js";
import { reportTrouble } from "./shell/saving.js";
import { takeShortcuts } from "./shell/shortcuts.js";
import { workspace } from "./shell/workspace.js";

keepPictureCurrent();
keepSoloCurrent();
keepTime();
keepDrafts();
const isRestored = await openAtStart();
document.body.append(header(), gallery(), workspace(), toasts);
takeShortcuts();
takeDrops();
reportTrouble();
if (isRestored) {
    toast("Your unsaved work is back.", {
        label: "Discard it",
        act: () => replaceText(file.value?.text ?? ""),
    });
}
watchDisk();
