/** The file with the HTML that this version of Solid renders on a server. */
export const serverHtml = `${import.meta.dirname}/page${process.env.SOLID_MAJOR ?? ''}.html.snap`;
