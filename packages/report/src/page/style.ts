export const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; max-width: 72rem; margin: 2rem auto; padding: 0 1.25rem; }
h1 { font-size: 1.5rem; margin-bottom: 0.5rem; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin: 2rem 0 0.5rem; border-bottom: 1px solid #ddd; }
p { margin: 0.25rem 0; white-space: pre-wrap; overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.1rem 1.5rem; margin: 0.5rem 0; }
dt, #count { color: #555; }
dd { margin: 0; overflow-wrap: anywhere; }
figure { margin: 1.5rem 0; }
svg { max-width: 100%; height: auto; }
.warning { border-left: 4px solid #d55e00; background: #fdf1e9; padding: 0.3rem 0.75rem; }
.scroll { max-height: 75vh; overflow: auto; margin: 0.5rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.15rem 0.75rem; text-align: left; white-space: nowrap; }
th { position: sticky; top: 0; background: #e9eef2; }
tbody tr:nth-child(even) { background: #f6f8f9; }
.number { text-align: right; }
th button { font: inherit; color: inherit; border: 0; background: none; padding: 0; cursor: pointer; }
th button::after { content: " ↕"; color: #888; }
th[aria-sort="ascending"] button::after { content: " ↑"; color: inherit; }
th[aria-sort="descending"] button::after { content: " ↓"; color: inherit; }
input { font: inherit; padding: 0.2rem 0.5rem; margin-right: 1rem; }
@media print { .scroll { max-height: none; } input, #more { display: none; } }
`;
