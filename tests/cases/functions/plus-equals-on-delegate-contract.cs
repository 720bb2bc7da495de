using Refine;

namespace Cases.Functions.PlusEqualsOnDelegateContract;

[Verify]
public sealed class Download
{
    [Requires("(done, total) => total > 0")]
    public Action<long, long>? OnProgress { get; set; }

    public void Subscribe() => OnProgress += (done, total) => Console.Write(done / total);
}
