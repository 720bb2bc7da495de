using System.Globalization;

namespace Refine.Analyzer;

/// <summary>Runs a check on a thread of its own. Terms and operations nest as deep as the user's code does, and the compiler's threads have small stacks.</summary>
internal static class LargeStack
{
    private const int StackBytes = 256 << 20;

    /// <summary>When it is cancelled it does not wait for the work, which may be inside a call of Roslyn's that takes seconds.</summary>
    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        var outcome = new TaskCompletionSource<T>();
        new Thread(() =>
        {
            World.Cancellation = cancellation;
            try
            {
                outcome.SetResult(work());
            }
            catch (OperationCanceledException)
            {
                outcome.SetCanceled();
            }
            catch (Exception failure)
            {
                outcome.SetException(failure);
            }
        }, StackBytes)
        { IsBackground = true, CurrentCulture = CultureInfo.InvariantCulture }.Start();
        Task.WaitAny([outcome.Task], cancellation);
        cancellation.ThrowIfCancellationRequested();
        return outcome.Task.GetAwaiter().GetResult();
    }
}
