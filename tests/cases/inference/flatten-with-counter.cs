using Refine;

namespace Cases.Inference.FlattenWithCounter;

[Verify]
public static class Grids
{
    public static int[] Flatten([InRange(0, 1000)] int rows, [InRange(0, 1000)] int columns)
    {
        var flat = new int[rows * columns];
        int k = 0;
        for (int r = 0; r < rows; r++)
            for (int c = 0; c < columns; c++)
                flat[k++] = r + c;
        return flat;
    }
}
