// Pads report columns to the widest cell; a short row has no such cell.
using Refine;

namespace Cases.Field.ReportColumns;

[Verify]
public static class Broken
{
    public static int Width(List<string[]> rows, int column) => rows.Count == 0 || column < 0 ? 0 : rows.Max(row => row[column].Length); //~ REF003
}

[Verify]
public static class Mended
{
    public static int Width(List<string[]> rows, int column) =>
        rows.Count == 0 || column < 0 ? 0 : rows.Max(row => column < row.Length ? row[column].Length : 0);

    public static string Centre(string title, int width)
    {
        if (title.Length >= width) return title;
        int left = (width - title.Length) / 2;
        return new string(' ', left) + title + new string(' ', width - title.Length - left);
    }
}
