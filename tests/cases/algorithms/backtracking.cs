// Queens, sudoku and flood fill by recursion with unannotated helpers.
using Refine;

namespace Cases.Algorithms.Backtracking;

[Verify]
public static class Search
{
    public static int Queens([InRange(1, 20)] int n) => Place(0, n, new bool[n], new bool[2 * n - 1], new bool[2 * n - 1]);

    private static int Place(int row, int n, bool[] columns, bool[] rising, bool[] falling)
    {
        if (row == n) return 1;
        int count = 0;
        for (int c = 0; c < n; c++)
        {
            if (columns[c] || rising[row + c] || falling[row - c + n - 1]) continue;
            columns[c] = rising[row + c] = falling[row - c + n - 1] = true;
            count += Place(row + 1, n, columns, rising, falling);
            columns[c] = rising[row + c] = falling[row - c + n - 1] = false;
        }
        return count;
    }

    public static bool Sudoku([Refine("v.GetLength(0) == 9 && v.GetLength(1) == 9")] int[,] board) => Fill(board, 0);

    private static bool Fill(int[,] board, int cell)
    {
        if (cell == 81) return true;
        int r = cell / 9, c = cell % 9;
        if (board[r, c] != 0) return Fill(board, cell + 1);
        for (int digit = 1; digit <= 9; digit++)
        {
            if (!Fits(board, r, c, digit)) continue;
            board[r, c] = digit;
            if (Fill(board, cell + 1)) return true;
        }
        board[r, c] = 0;
        return false;
    }

    private static bool Fits(int[,] board, int r, int c, int digit)
    {
        for (int i = 0; i < 9; i++)
            if (board[r, i] == digit || board[i, c] == digit || board[r / 3 * 3 + i / 3, c / 3 * 3 + i % 3] == digit) return false;
        return true;
    }

    private static readonly (int Row, int Column)[] Steps = [(0, 1), (1, 0), (0, -1), (-1, 0)];

    public static void Flood(char[][] map, int r, int c)
    {
        if (r < 0 || r >= map.Length || c < 0 || c >= map[r].Length || map[r][c] != '.') return;
        map[r][c] = '#';
        foreach (var (dr, dc) in Steps) Flood(map, r + dr, c + dc);
    }

    public static void FloodRagged(char[][] map, int r, int c)
    {
        if (r < 0 || r >= map.Length || c < 0 || c >= map[0].Length) return;
        if (map[r][c] != '.') return; //~ REF003
        map[r][c] = '#';
        FloodRagged(map, r + 1, c);
    }

    public static long Fibonacci([InRange(0, 90)] int n) => Memo(n, new long[n + 1]);

    private static long Memo(int n, long[] known) => n < 2 ? n : known[n] != 0 ? known[n] : known[n] = Memo(n - 1, known) + Memo(n - 2, known);
}
