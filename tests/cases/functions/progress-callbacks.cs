// Callbacks are promised values in range, and their suppliers rely on it.
using Refine;

namespace Cases.Functions.ProgressCallbacks;

[Verify]
public static class Work
{
    public static void Each<T>(T[] items, [Requires("(item, i) => 0 <= i && i < items.Length")] Action<T, int> visit)
    {
        for (int i = 0; i < items.Length; i++) visit(items[i], i);
    }

    public static void Windows([NonNegative] int length, [Positive] int size, [Requires("(start, count) => start >= 0 && count > 0 && start + count <= length")] Action<int, int> visit)
    {
        int start = 0;
        while (start < length)
        {
            int count = Math.Min(size, length - start);
            visit(start, count);
            start += count;
        }
    }

    public static void WholeWindows([InRange(0, 1000)] int length, [InRange(1, 1000)] int size, [Requires("(start, count) => start >= 0 && count > 0 && start + count <= length")] Action<int, int> visit)
    {
        for (int start = 0; start < length; start += size) visit(start, size); //~ REF001
    }

    public static void Copy(string[] files, [Requires("p => 0 <= p && p <= 100")] Action<int>? report)
    {
        report?.Invoke(0);
        for (int i = 0; i < files.Length; i++) report?.Invoke((int)((i + 1L) * 100 / files.Length));
    }

    public static void CopyNarrow(string[] files, [Requires("p => 0 <= p && p <= 100")] Action<int>? report)
    {
        for (int i = 0; i < files.Length; i++) report?.Invoke((i + 1) * 100 / files.Length); //~ REF001
    }

    public static List<string> Wrap(string text)
    {
        var lines = new List<string>();
        Windows(text.Length, 80, (start, count) => lines.Add(text.Substring(start, count)));
        return lines;
    }

    public static void LastOfEach(string text) => Windows(text.Length, 80, (start, count) => Console.Write(text[start + count - 1]));

    public static void NextOfEach(string text) => Windows(text.Length, 80, (start, count) => Console.Write(text[start + count])); //~ REF003

    public static int[] Sizes(string[] words)
    {
        var sizes = new int[words.Length];
        Each(words, (w, i) => sizes[i] = w.Length);
        return sizes;
    }

    public static void Bar(string[] files) => Copy(files, p => Console.Write(new string('#', p / 5) + new string(' ', 20 - p / 5)));

    public static void Remaining(string[] files, int elapsed) => Copy(files, p => Console.Write(elapsed / p)); //~ REF004

    public static void Show([InRange(0, 100)] int percent) => Console.Write(percent);

    public static void ShowStarted([InRange(1, 100)] int percent) => Console.Write(percent);

    public static void Shown(string[] files) => Copy(files, Show);

    public static void ShownOnceStarted(string[] files) => Copy(files, ShowStarted); //~ REF009

    public static void Silent(string[] files) => Copy(files, null);

    public static void TwoHalves(string[] a, string[] b, [Requires("p => 0 <= p && p <= 100")] Action<int> report)
    {
        Copy(a, p => report(p / 2));
        Copy(b, p => report(50 + p / 2));
    }

    public static void Forward(string[] a, Action<int> anything) => Copy(a, anything);

    [return: NonNegative]
    public static int LastSeen(string[] files)
    {
        int last = 0;
        Copy(files, p => last = p);
        return last;
    }
}

[Verify]
public sealed class Download
{
    [Requires("(done, total) => total > 0 && 0 <= done && done <= total")]
    public Action<long, long>? OnProgress { get; set; }

    public void Tick(long done, long total) { if (total > 0) OnProgress?.Invoke(Math.Clamp(done, 0, total), total); }

    public void TickRaw(long done, [Positive] long total) => OnProgress?.Invoke(done, total); //~ REF001

    public static Download Printing() => new() { OnProgress = (done, total) => Console.Write(done / total) };

    public static Download Inverse() => new() { OnProgress = (done, total) => Console.Write(total / done) }; //~ REF004
}
