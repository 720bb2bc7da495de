using Refine;

namespace Cases.Inference.InnerListIsNotOuter;

[Verify]
public static class Rows
{
    public static void Reset(List<List<int>> rows)
    {
        if (rows.Count < 2) return;
        rows[1].Clear();
        rows[0].Clear();
    }
}
