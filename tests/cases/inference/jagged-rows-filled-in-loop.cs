using Refine;

namespace Cases.Inference.JaggedRowsFilledInLoop;

[Verify]
public static class Tables
{
    public static int[][] Make([InRange(0, 1000)] int rows, [InRange(0, 1000)] int columns)
    {
        var table = new int[rows][];
        for (int r = 0; r < rows; r++)
            table[r] = new int[columns];
        for (int r = 0; r < rows; r++)
            for (int c = 0; c < columns; c++)
                table[r][c] = r + c;
        return table;
    }
}
