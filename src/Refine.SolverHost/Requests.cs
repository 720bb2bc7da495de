using System.Text;

namespace Refine.SolverHost;

/// <summary>Commands, and the <c>(echo …)</c> line that ends them.</summary>
internal sealed record Request(string Commands, string Echo);

/// <summary>The requests on the input. One thread reads while another solves, so a closed input is seen in mid-query.</summary>
internal sealed class Requests
{
    private readonly Queue<Request?> _waiting = new();

    /// <summary>Returns when the input closes.</summary>
    public void ReadAll(Stream input)
    {
        using var reader = new StreamReader(input, Encoding.UTF8, bufferSize: 1 << 16);
        var commands = new StringBuilder();
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith("(echo ", StringComparison.Ordinal))
            {
                Add(new Request(commands.ToString(), line));
                commands.Clear();
            }
            else
            {
                commands.Append(line).Append('\n');
            }
        }
        Add(new Request(commands.ToString(), ""));
        Add(null);
    }

    /// <summary>The next request, or null if there are no more or none comes in time.</summary>
    public Request? Next(TimeSpan patience)
    {
        lock (_waiting)
        {
            return _waiting.Count > 0 || Monitor.Wait(_waiting, patience) ? _waiting.Dequeue() : null;
        }
    }

    private void Add(Request? request)
    {
        lock (_waiting)
        {
            _waiting.Enqueue(request);
            Monitor.Pulse(_waiting);
        }
    }
}
