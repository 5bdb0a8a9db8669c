// What a purchase order takes from the workbook besides figures. Patterns are matched as those of english.ts are.

const ADDRESS = "(address|adresse|anschrift|dirección|endereço|alamat)";
const PART = `(${ADDRESS}( line)?( \\d)?|street( \\d| address)?|straße|city|town|ort|(post|postal|zip) code|postcode|zip|plz|state|province|county|country)`;
const REACH = "(contact( person| name)?|attention|e ?mail( address)?|(tele)?phone( number)?|tel)";

/** Tried in order. An address in parts, and how to reach someone, may be anyone's: the table says whose. */
// prettier-ignore
export const CONTACTS = {
  suppliersCode: /^(supplier|their) ((item|product|part|article|material|stock|catalog\w*) (code|number|id|ref|reference)|sku( code| number)?|item|part)$|^their (code|ref|reference)$/,
  deliveryAddress: new RegExp(`^((delivery|freight|warehouse) ${ADDRESS}|(deliver|ship) to( ${ADDRESS})?|lieferadresse)$`),
  company: /^((our|my|buyer) )?(company|business)( name)?$|^our name$/,
  companyAddress: new RegExp(`^((our|my|company|invoice|billing) (${PART}|${REACH})|(bill|invoice) to( ${ADDRESS})?)$`),
  suppliersAddress: new RegExp(`^supplier (${PART}|${REACH})$`),
  address: new RegExp(`^(${PART}|${REACH})$`),
} as const;
