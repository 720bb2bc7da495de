using Refine;

namespace Cases.Inference.LinkedListOwned;

[Invariant("_order.Count <= 10")]
public sealed class RecentFiles
{
    private readonly LinkedList<string> _order = new();

    public void Touch(string path)
    {
        _order.Remove(path);
        if (_order.Count == 10) _order.RemoveLast();
        _order.AddFirst(path);
    }
}
