using Refine;

namespace Cases.Inference.CloneOfGrid;

[Verify]
public static class Grids
{
    public static int[,] Doubled(int[,] grid)
    {
        var copy = (int[,])grid.Clone();
        for (int r = 0; r < grid.GetLength(0); r++)
            for (int c = 0; c < grid.GetLength(1); c++)
                copy[r, c] *= 2;
        return copy;
    }
}
