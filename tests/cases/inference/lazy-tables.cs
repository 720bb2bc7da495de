using Refine;

namespace Cases.Inference.LazyTables;

[Verify]
public static class Tables
{
    private static readonly Lazy<byte[]> Gamma = new(() => new byte[256]);
    private static int[]? _cubes;

    public static byte Correct(byte b) => Gamma.Value[b];
    public static int Cube(byte b) => (_cubes ??= new int[256])[b];
}
