// Gaussian elimination, a spiral walk and a matrix product; the transpose assumes a square.
using Refine;

namespace Cases.Algorithms.GaussianElimination;

[Verify]
public static class Grids
{
    public static double[] Solve([Refine("v.GetLength(0) == b.Length && v.GetLength(1) == b.Length")] double[,] a, double[] b)
    {
        int n = b.Length;
        for (int col = 0; col < n; col++)
        {
            int pivot = col;
            for (int row = col + 1; row < n; row++)
                if (Math.Abs(a[row, col]) > Math.Abs(a[pivot, col])) pivot = row;
            SwapRows(a, col, pivot);
            (b[col], b[pivot]) = (b[pivot], b[col]);
            for (int row = col + 1; row < n; row++)
            {
                double factor = a[row, col] / a[col, col];
                b[row] -= factor * b[col];
                for (int k = col; k < n; k++) a[row, k] -= factor * a[col, k];
            }
        }
        var x = new double[n];
        for (int row = n - 1; row >= 0; row--)
        {
            double sum = 0;
            for (int k = row + 1; k < n; k++) sum += a[row, k] * x[k];
            x[row] = (b[row] - sum) / a[row, row];
        }
        return x;
    }

    private static void SwapRows(double[,] a, int r, int s)
    {
        for (int k = 0; k < a.GetLength(1); k++) (a[r, k], a[s, k]) = (a[s, k], a[r, k]);
    }

    public static List<int> Spiral(int[,] grid)
    {
        var order = new List<int>();
        int top = 0, bottom = grid.GetLength(0) - 1, left = 0, right = grid.GetUpperBound(1);
        while (top <= bottom && left <= right)
        {
            for (int c = left; c <= right; c++) order.Add(grid[top, c]);
            top++;
            for (int r = top; r <= bottom; r++) order.Add(grid[r, right]);
            right--;
            if (top <= bottom) { for (int c = right; c >= left; c--) order.Add(grid[bottom, c]); bottom--; }
            if (left <= right) { for (int r = bottom; r >= top; r--) order.Add(grid[r, left]); left++; }
        }
        return order;
    }

    public static double[][] Multiply([NonEmpty, Refine("v.All(r => r.Length == b.Length)")] double[][] a, [NonEmpty, Refine("v.All(r => r.Length == b[0].Length)")] double[][] b)
    {
        var product = new double[a.Length][];
        for (int i = 0; i < a.Length; i++)
        {
            product[i] = new double[b[0].Length];
            for (int j = 0; j < b[0].Length; j++)
                for (int k = 0; k < b.Length; k++)
                    product[i][j] += a[i][k] * b[k][j];
        }
        return product;
    }

    public static void TransposeInPlace(int[,] grid)
    {
        for (int r = 0; r < grid.GetLength(0); r++)
            for (int c = 0; c < r; c++)
            {
                int held = grid[r, c]; //~ REF003
                grid[r, c] = grid[c, r]; //~ REF003
                grid[c, r] = held;
            }
    }
}
