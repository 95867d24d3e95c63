using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Ground.Functional.FiniteElements;

/// <summary>Lets a long analysis be taken up again after it was stopped. On the same machine it then ends with the same numbers, bit for bit.</summary>
/// <param name="Save">Stores a checkpoint in place of the last. It should do so atomically.</param>
public sealed record Checkpoints(Action<ReadOnlyMemory<byte>> Save)
{
    // The digit is the layout's version.
    private static readonly byte[] Mark = "Ground.Functional checkpoint 1\n"u8.ToArray();

    /// <summary>The checkpoint to go on from; empty to start afresh.</summary>
    public ReadOnlyMemory<byte> Resume { get; init; }

    /// <summary>The least time between two checkpoints; by default 20 seconds.</summary>
    public TimeSpan Interval { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>Restores a march if there is a checkpoint, and gives what saves it from then on.</summary>
    internal Action Attach(March march, object input)
    {
        byte[] heading = [.. Mark, .. Encoding.ASCII.GetBytes($"{typeof(March).Assembly.GetName().Version} {Digest.Of(input)}\n")];
        if (!Resume.IsEmpty)
        {
            Read(march, Resume.Span, heading);
        }

        var last = TimeProvider.System.GetTimestamp();
        return () =>
        {
            if (TimeProvider.System.GetElapsedTime(last) >= Interval)
            {
                Save(Write(march, heading));
                last = TimeProvider.System.GetTimestamp();
            }
        };
    }

    private static ReadOnlyMemory<byte> Write(March march, byte[] heading)
    {
        var stream = new MemoryStream();
        void Put<T>(params ReadOnlySpan<T> items)
            where T : unmanaged => stream.Write(MemoryMarshal.AsBytes(items));

        Put<byte>(heading);
        Put(march.Body.Total.Length, march.Notes.Count, march.Kept.Count);
        Put(march.Now);
        Put<double>(march.Body.Total);
        Put<double>(march.Body.Last);
        Put<Tensor>([.. march.Body.States.Select(state => new Tensor(state.Stress.Parts.WithElement(Tensor.Size, state.Memory)))]);
        march.Notes.ForEach(note => Put<double>(note));
        foreach (var kept in march.Kept)
        {
            Put(kept.Days, kept.Factor);
            Put<Vec>(kept.Nodal);
            Put<Tensor>(kept.Stresses);
        }

        Put<byte>(SHA256.HashData(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        return stream.GetBuffer().AsMemory(0, (int)stream.Length);
    }

    private static void Read(March march, ReadOnlySpan<byte> bytes, byte[] heading)
    {
        static T[] Take<T>(ref ReadOnlySpan<byte> rest, int count)
            where T : unmanaged
        {
            var items = new T[count];
            var target = MemoryMarshal.AsBytes(items.AsSpan());
            rest[..target.Length].CopyTo(target);
            rest = rest[target.Length..];
            return items;
        }

        var cause = !bytes.StartsWith(Mark) ? "is not a checkpoint" : bytes.Length < heading.Length + SHA256.HashSizeInBytes || !bytes.EndsWith(SHA256.HashData(bytes[..^SHA256.HashSizeInBytes])) ? "is damaged"
            : !bytes.StartsWith(heading) || MemoryMarshal.Read<int>(bytes[heading.Length..]) != march.Body.Total.Length ? "belongs to another case or release" : null;
        bytes = cause is null ? bytes[heading.Length..] : throw new NoResultException(WarningCodes.NotApplicable, $"The file to resume from {cause}. Name a new one to start afresh.");

        var (counts, body, width) = (Take<int>(ref bytes, 3), march.Body, march.Notes[0].Length);
        march.Now = Take<Standing>(ref bytes, 1)[0];
        Take<double>(ref bytes, counts[0]).CopyTo(body.Total, 0);
        Take<double>(ref bytes, counts[0]).CopyTo(body.Last, 0);
        Array.ConvertAll(Take<Tensor>(ref bytes, body.States.Length), packed => new LawState(new(packed.Parts.WithElement(Tensor.Size, 0)), packed[Tensor.Size])).CopyTo(body.States, 0);
        march.Notes.Clear();
        while (march.Notes.Count < counts[1])
        {
            march.Notes.Add(Take<double>(ref bytes, width));
        }

        while (march.Kept.Count < counts[2])
        {
            march.Kept.Add(new(Take<double>(ref bytes, 1)[0], Take<double>(ref bytes, 1)[0], Take<Vec>(ref bytes, body.Mesh.Positions.Count), Take<Tensor>(ref bytes, body.States.Length)));
        }
    }
}
