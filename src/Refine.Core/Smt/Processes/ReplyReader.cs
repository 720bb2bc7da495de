using System.Text;

namespace Refine.Core.Smt.Processes;

/// <summary>Collects a solver's output on a thread of its own, so that waiting for it can time out or be cancelled.</summary>
internal sealed class ReplyReader
{
    private readonly object _gate = new();
    private readonly StringBuilder _text = new();
    private readonly int _lengthLimit;
    private bool _ended;

    public ReplyReader(Stream output, int lengthLimit)
    {
        _lengthLimit = lengthLimit;
        ChildProcess.InBackground(() => ReadAll(output));
    }

    /// <summary>No more will come: the output was closed, or <see cref="Overflowed"/>.</summary>
    public bool Ended
    {
        get { lock (_gate) return _ended; }
    }

    public bool Overflowed
    {
        get { lock (_gate) return _text.Length > _lengthLimit; }
    }

    /// <summary>The text before the marker's line, or null if the output or the time ends first.</summary>
    public string? ReadUpTo(string marker, TimeSpan patience, CancellationToken cancellation)
    {
        var deadline = Clock.Now + patience;
        using var wakeOnCancel = cancellation.Register(Wake);
        lock (_gate)
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                if (TakeUpTo(marker) is { } reply) return reply;
                var left = deadline - Clock.Now;
                if (_ended || left <= TimeSpan.Zero) return null;
                Monitor.Wait(_gate, left);
            }
        }
    }

    private string? TakeUpTo(string marker)
    {
        int start = _text.Length - marker.Length - 1;
        if (start < 0 || _text.ToString(start, marker.Length + 1) != marker + "\n") return null;
        string reply = _text.ToString(0, start);
        _text.Clear();
        return reply;
    }

    private void Wake()
    {
        lock (_gate) Monitor.Pulse(_gate);
    }

    private void ReadAll(Stream output)
    {
        try
        {
            var buffer = new byte[1 << 14];
            for (int count; !Overflowed && (count = output.Read(buffer, 0, buffer.Length)) > 0;)
            {
                string chunk = Encoding.ASCII.GetString(buffer, 0, count).Replace("\r", "");
                lock (_gate) _text.Append(chunk);
                Wake();
            }
        }
        finally
        {
            lock (_gate) _ended = true;
            Wake();
            output.Dispose();
        }
    }
}
