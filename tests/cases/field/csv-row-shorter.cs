// Maps a row's cells to the header's names; a row may be shorter, and the file empty.
using Refine;

namespace Cases.Field.CsvRowShorter;

[Verify]
public static class Broken
{
    public static List<Dictionary<string, string>> Read(string[] lines)
    {
        var header = lines[0].Split(','); //~ REF003
        var rows = new List<Dictionary<string, string>>();
        foreach (string line in lines.Skip(1))
        {
            var cells = line.Split(',');
            var row = new Dictionary<string, string>();
            for (int i = 0; i < header.Length; i++) row[header[i]] = cells[i]; //~ REF003
            rows.Add(row);
        }
        return rows;
    }
}

[Verify]
public static class Mended
{
    public static List<Dictionary<string, string>> Read(string[] lines)
    {
        if (lines is []) return [];
        var header = lines[0].Split(',');
        var rows = new List<Dictionary<string, string>>();
        foreach (var cells in lines.Skip(1).Select(line => line.Split(',')).Where(cells => cells.Length == header.Length))
        {
            var row = new Dictionary<string, string>();
            for (int i = 0; i < header.Length; i++) row[header[i]] = cells[i];
            rows.Add(row);
        }
        return rows;
    }

    public static Dictionary<string, string> Settings(IEnumerable<string> lines) =>
        (from line in lines
         let parts = line.Split('=')
         where parts.Length == 2
         select parts).ToDictionary(parts => parts[0], parts => parts[1]);

    public static IEnumerable<string> Values(IEnumerable<string> lines) => lines.Where(l => l.Contains('=')).Select(l => l.Split('=')[1]);
}
