// Picks an avatar colour from a name's hash, which may be negative.
using Refine;

namespace Cases.Field.ColourFromHash;

[Verify]
public static class Broken
{
    private static readonly string[] Palette = ["red", "green", "blue"];
    public static string Colour(string name) => Palette[name.GetHashCode() % Palette.Length]; //~ REF003
    public static string ColourByAbs(int id) => Palette[Math.Abs(id) % Palette.Length]; //~ REF006
}

[Verify]
public static class Mended
{
    private static readonly string[] Palette = ["red", "green", "blue"];
    public static string Colour(string name) => Palette[(int)((uint)name.GetHashCode() % (uint)Palette.Length)];
    public static string ColourByAbs(int id) => Palette[Math.Abs(id % Palette.Length)];
}
