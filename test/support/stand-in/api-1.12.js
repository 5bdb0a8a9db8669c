// The oldest Excel that the manifest allows. It cannot list merged cells or resize a table.
window.standIn.excelApi = "1.12";
