import { createHandler, StartServer } from '@solidjs/start/server';

export default createHandler(
  () => (
    <StartServer
      document={({ assets, children, scripts }) => (
        <html lang="en">
          <head>
            <meta charset="utf-8" />
            <meta name="viewport" content="width=device-width, initial-scale=1" />
            <title>Fieldtree on SolidStart</title>
            <link rel="icon" href="data:," />
            {assets}
          </head>
          <body>
            <main id="app">{children}</main>
            {scripts}
          </body>
        </html>
      )}
    />
  ),
  // It takes a script to put a streamed part of the page in its place.
  { mode: 'async' }
);
