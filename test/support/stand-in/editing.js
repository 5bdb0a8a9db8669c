// The user is typing in a cell as the pane starts.
window.standIn.isEditing = true;
