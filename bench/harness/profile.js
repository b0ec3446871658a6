const TOP = 20;

/** Prints the functions in which a CPU profile spent most of its own time. */
export function printProfile({ contender, row = contender.name, column }, { nodes }) {
  const hits = new Map();
  let total = 0;

  for (const { callFrame, hitCount } of nodes) {
    const { functionName, url, lineNumber } = callFrame;
    const place = url && `${url.replace(/^.*\/(?=(dist|bench|assets)\/)/, '')}:${lineNumber + 1}`;
    const name = `${functionName || '(anonymous)'} ${place}`;

    if (functionName !== '(idle)' && !url.startsWith('node:inspector')) {
      hits.set(name, (hits.get(name) ?? 0) + hitCount);
      total += hitCount;
    }
  }
  console.log(`Profile of ${row}, ${column}`);

  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, TOP)) {
    console.log(`${((count / total) * 100).toFixed(1).padStart(6)}%  ${name}`);
  }
  console.log();
}
