// An Excel that cannot hold a batch back until a cell edit ends, and refuses it instead.
window.standIn.canDelay = false;
